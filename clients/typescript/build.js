// Generates the messages from proto/, compiles everything into dist/, and adds the playground's files.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

execFileSync("buf", ["generate"], { stdio: "inherit" });
const modules = readdirSync("src/gen/bricard/v1").map((name) => name.replace(/ts$/, "js"));
writeFileSync("src/gen/v1.ts", modules.map((name) => `export * from "./bricard/v1/${name}";\n`).join(""));

rmSync("dist", { recursive: true, force: true });
execFileSync("tsc", { stdio: "inherit" });

cpSync("playground/page", "dist/playground/page", { recursive: true, filter: (path) => !path.endsWith(".ts") });
for (const name of readdirSync("../../examples").filter((each) => each.endsWith(".json"))) {
  if ("entities" in JSON.parse(readFileSync(`../../examples/${name}`, "utf8"))) {
    cpSync(`../../examples/${name}`, `dist/playground/examples/${name}`);
  }
}
