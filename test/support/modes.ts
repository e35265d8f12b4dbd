import { render, renderAsync, renderStream } from "lectern";

export const read = (stream) => new Response(stream).text();
export const tick = () => new Promise((resolve) => setImmediate(resolve));

/** Each way to render a template, as a function that gives a promise of the text. */
export const modes = {
  render: async (...parameters) => render(...parameters),
  renderAsync,
  renderStream: async (...parameters) => read(renderStream(...parameters)),
};

/** The same for a view. */
export const viewModes = {
  render: async (views, ...parameters) => views.render(...parameters),
  renderAsync: (views, ...parameters) => views.renderAsync(...parameters),
  renderStream: async (views, ...parameters) => read(views.renderStream(...parameters)),
};

/** What a call throws or rejects with. */
export async function failureOf(call) {
  try {
    await call();
  } catch (error) {
    return error;
  }
  throw new Error("It did not fail.");
}
