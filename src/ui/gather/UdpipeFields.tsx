import { useId } from 'react';
import { useServices } from './store';
import { useModels } from './tagging';

export function UdpipeFields({ disabled, onList }: { disabled: boolean; onList: () => void }) {
  const { udpipe, model } = useServices();
  const { models } = useModels();
  const modelList = useId();
  return (
    <div className="row">
      <label className="field grow">
        <span>UDPipe service</span>
        <input
          spellCheck={false}
          disabled={disabled}
          value={udpipe}
          onChange={({ target }) => useServices.setState({ udpipe: target.value })}
        />
      </label>
      <label className="field">
        <span>Model</span>
        <input
          list={modelList}
          placeholder="The service’s default"
          spellCheck={false}
          disabled={disabled}
          value={model}
          onChange={({ target }) => useServices.setState({ model: target.value })}
        />
      </label>
      <datalist id={modelList}>
        {models.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <button disabled={disabled} onClick={onList}>
        List models
      </button>
    </div>
  );
}
