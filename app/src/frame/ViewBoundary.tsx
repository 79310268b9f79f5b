import { Component, type ReactNode } from "react";

/** Keeps a view that fails, or fails to load, from taking the rest of the studio and the user's work with it. */
export class ViewBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <div className="placeholder" role="alert">
        <p>This part could not be shown: {this.state.error.message}</p>
        <button type="button" className="button outlined" onClick={() => this.setState({ error: undefined })}>
          Try again
        </button>
        {/* A script that failed to load is not asked for again until then. The work is saved. */}
        <button type="button" className="button outlined" onClick={() => location.reload()}>
          Reload the page
        </button>
      </div>
    );
  }
}
