import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import validator from "gltf-validator";
import { path, solus } from "./support.js";

for (const subject of ["car --style pirate", "house --style futuristic", "ship --style winter", "castle"]) {
  test(`Khronos's validator has nothing to say of: ${subject}`, async () => {
    solus(`build ${subject} -o model.glb`);
    const { issues, info } = await validator.validateBytes(new Uint8Array(readFileSync(path("model.glb"))));
    assert.deepEqual(issues.messages, []);
    assert.ok(info.totalTriangleCount > 1000);
  });
}
