import { execFileSync } from "node:child_process";
import { pythonWithUno } from "../../../scripts/office/remote-office";
import { inProject } from "../../../scripts/project";

/** The race cannot be staged. So a real object that lacks the member gives way to one that has it, in the first pause. */
function outcomeOf(operation) {
  const script = `
import json, marshal, time, uno
from bsvx_host.channel import CALL, GET, RESULT
from bsvx_host.objects import Objects

context = uno.getComponentContext()
bag = context.ServiceManager.createInstance("com.sun.star.beans.PropertyBag")
known = [context]
def finish(_seconds):
    known[0] = bag
time.sleep = finish
kind, value = marshal.loads(Objects(known).perform(${operation}))
print(json.dumps({"value" if kind == RESULT else "failure": value, "added": [item.Name for item in bag.getPropertyValues()]}))
`;
  const env = { ...process.env, PYTHONPATH: inProject("extension/host") };
  return JSON.parse(execFileSync(pythonWithUno(), ["-B", "-c", script], { env, encoding: "utf8" }));
}

test("a property that the office has yet to list is waited for", () => {
  expect(outcomeOf('(GET, 0, "PropertyValues", None)')).toEqual({ value: [], added: [] });
});

test("so is a method, which then gets its arguments whole", () => {
  const day = '{"$struct": "com.sun.star.util.Date", "Year": 2020}';
  expect(outcomeOf(`(CALL, 0, "addProperty", ("Day", 0, ${day}))`)).toEqual({ value: null, added: ["Day"] });
});

test("a member that never comes is a failure", () => {
  expect(outcomeOf('(GET, 0, "Nothing", None)').failure).toBe("Nothing: AttributeError Nothing");
});

test("an operation that fails for another reason is not tried again", () => {
  expect(outcomeOf('(CALL, 0, "getValueByName", ())').failure).toMatch(/IllegalArgumentException/);
});
