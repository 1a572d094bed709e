/** A typed event inside the engine. It is how a lower layer tells higher ones what happened. */
export class Signal<T = void> {
  // Replaced, never changed, so that a listener may subscribe or leave during `emit`.
  private listeners: readonly ((event: T) => void)[] = [];

  /** Returns the way to unsubscribe. */
  subscribe(listener: (event: T) => void): () => void {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  emit(event: T): void {
    const { listeners } = this;
    for (let index = 0; index < listeners.length; index++) listeners[index](event);
  }
}
