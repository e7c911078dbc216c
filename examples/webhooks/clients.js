import { createTRPCUntypedClient, httpLink, isTRPCClientError } from "@trpc/client";

/** @typedef {{ status: number, value?: unknown, issues?: import("emu-decode").Issue[] }} Reply */
/** @typedef {(event: string, payload: unknown) => Promise<Reply>} Send */

/**
 * @param {string} url
 * @returns {Send}
 */
export function honoClient(url) {
  return async (event, payload) => {
    const response = await fetch(`${url}/webhooks/${event}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(payload),
    });
    const body = await response.json();
    return response.ok ? { status: response.status, value: body } : { status: response.status, issues: body.issues };
  };
}

/**
 * The untyped client, as the payloads come from a file and one is wrong on purpose.
 * @param {string} url
 * @returns {Send}
 */
export function trpcClient(url) {
  const client = createTRPCUntypedClient({ links: [httpLink({ url: `${url}/trpc` })] });
  return async (event, payload) => {
    try {
      return { status: 200, value: await client.mutation(event, payload) };
    } catch (error) {
      if (!isTRPCClientError(error) || !error.data) throw error;
      return { status: error.data.httpStatus, issues: error.data.issues };
    }
  };
}
