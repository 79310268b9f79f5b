/** Lets waiting messages in, which awaiting a promise alone does not. A timer would be throttled. */
export function readMessages(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}
