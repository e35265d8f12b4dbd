import type { AddressInfo } from "node:net";
import { createApp } from "./app.js";
import { findRelated } from "./data.js";

const server = createApp({ findRelated }).listen(Number(process.env.PORT || 3000), "127.0.0.1", (error) => {
  if (error) {
    console.error(`${error.message}. Set PORT to choose another port.`);
    process.exit(1);
  }
  console.log(`The blog is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
