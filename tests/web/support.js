// Runs the command that SOLUS names (the debug build by default), and Chromium.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const command = process.env.SOLUS ?? fileURLToPath(new URL("../../target/debug/solus", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "solus-web-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

export const path = (name) => join(folder, name);
export const solus = (line) => execFileSync(command, line.split(" "), { cwd: folder, encoding: "utf8", stdio: "pipe" });

export const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();

export function launch() {
  return chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader", "--disable-quic"] });
}

/** Opens a page from disk. `faults` collects its errors, and any request for something else. */
export async function open(browser, name, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 640 }, ...options });
  const faults = [];
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
  // The view draws roughly once frames come late, which would make its pixels depend on the machine.
  await page.addInitScript(() => (performance.now = () => 0));
  await page.goto(pathToFileURL(path(name)).href);
  return { page, faults };
}
