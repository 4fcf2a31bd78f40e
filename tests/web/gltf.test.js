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

for (const options of ["--seed 5 --mesh", "--set outline=rose --mesh", "--seed 14 --width 13"]) {
  test(`Khronos's validator has nothing to say of: tracery ${options}`, async () => {
    solus(`tracery ${options} -o window.glb`);
    const { issues, info } = await validator.validateBytes(new Uint8Array(readFileSync(path("window.glb"))));
    assert.deepEqual(issues.messages, []);
    assert.ok(info.totalTriangleCount > 1000);
  });
}
