import { useState, type ReactNode } from 'react';
import { serviceAddress } from '../../services/request';
import { Confirm } from '../components/Confirm';
import { setOutcome, useGathering, type Step } from './store';

/**
 * Every request goes through `send`. Before the first one to an address, `dialog` says what goes
 * there, and nothing is sent unless the user agrees.
 */
export function useConsent(step: Step, address: string, explanation: ReactNode) {
  const [asked, setAsked] = useState<{ host: string; action: () => Promise<void> }>();
  const key = `${step} ${address}`;

  function send(action: () => Promise<void>): void {
    try {
      const { host } = serviceAddress(address);
      if (useGathering.getState().agreed.includes(key)) void action();
      else setAsked({ host, action });
    } catch (error) {
      setOutcome(step, (error as Error).message, true);
    }
  }

  const dialog = asked && (
    <Confirm
      title={`Send to ${asked.host}?`}
      action="Send"
      onClose={() => setAsked(undefined)}
      onConfirm={() => {
        useGathering.setState(({ agreed }) => ({ agreed: [...agreed, key] }));
        void asked.action();
      }}
    >
      {explanation}
      <p className="muted">
        Like any site, it learns your network address. Nothing else of your project is sent.
      </p>
    </Confirm>
  );
  return { send, dialog };
}
