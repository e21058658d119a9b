import { Component, type ReactNode } from 'react';
import { EmptyState } from './EmptyState';

export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <EmptyState title="This screen could not be shown">
        <p role="alert">{this.state.error.message}</p>
        <p>Your saved work is not affected.</p>
        <button onClick={() => location.reload()}>Reload</button>
      </EmptyState>
    );
  }
}
