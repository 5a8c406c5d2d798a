// Compares one machine's facts with its labels. Each function gives pairs of a measure and right, wrong or null.

const verdict = (value, isRight) =>
  value === null || value === undefined ? "null" : ["wrong", "right"][Number(isRight)];

/** Wrong if any count is, and null if none is known. */
function verdictOfCounts(processors, expected) {
  const known = Object.keys(expected).filter((key) => processors[key] !== null);
  return verdict(
    known[0],
    known.every((key) => processors[key] === expected[key]),
  );
}

function countsByModel({ processors }, models) {
  const [row] = (processors.models.length === 1 && models.get(processors.models[0])) || [];
  if (!row) return [];
  const [cores, threads] = row.map((perSocket) => Number(perSocket) * (processors.populated ?? 1));
  return [["All processor counts", verdictOfCounts(processors, { cores, cores_enabled: cores, threads })]];
}

const formOfLabel = {
  Notebook: "laptop",
  Convertible: "convertible",
  Tablet: "tablet",
  Server: "server",
  "System On Chip": "embedded",
  Desktop: "desktop",
  "All In One": "desktop",
  "Mini Pc": "desktop",
  "Stick Pc": "desktop",
};
const renamedMakers = { "Hewlett-Packard": "HP", Timi: "Xiaomi", "Matsushita Electric Industrial": "Panasonic" };

const letters = (name) => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** Two names agree if one holds the other, but for case and punctuation. */
function verdictOfName(ours, label) {
  const [name, other] = [ours ?? "", label].map(letters);
  return verdict(ours, name.includes(other) || other.includes(name));
}

export function fleetVerdicts(facts, [type, maker, model], models) {
  const { system } = facts;
  return [
    ["`system.manufacturer_name`", verdictOfName(system.manufacturer_name, renamedMakers[maker] ?? maker)],
    // MSI's labels are codes such as MS-7751.
    ...(maker === "MSI" ? [] : [["`system.model`", verdictOfName(system.model, model)]]),
    ["`system.form`", verdict(system.form, system.form === formOfLabel[type])],
    ...countsByModel(facts, models),
  ];
}

/** A label is a value, or one of the conditions `>0` and `!=X`. */
function meets(value, label) {
  if (label === ">0") return value > 0;
  return `${label}`.startsWith("!=") ? value !== label.slice(2) : value === label;
}

export function memoryVerdicts(facts, labels) {
  return labels.map(([path, label]) => {
    const value = path.split(".").reduce((owner, key) => owner?.[key], facts);
    const measure = `\`${path.replace(/\.\d+\./, "[].")}\``;
    return [measure, verdict(value, meets(value, JSON.parse(label)))];
  });
}

export function guestVerdicts({ processors }, label) {
  const [populated, cores, threads] = label.map(Number);
  return [
    ["All processor counts", verdictOfCounts(processors, { populated, cores, cores_enabled: cores, threads })],
    ["`processors.cores`", verdict(processors.cores, processors.cores === cores)],
    ["`processors.threads`", verdict(processors.threads, processors.threads === threads)],
  ];
}

/** The sockets of modules have no labels, so a socket that is given counts as right. */
export function serverVerdicts(facts, models) {
  const { processors, memory } = facts;
  const hasChoice = processors.sockets > 1 && memory.modules.length > 0;
  const placement = [["`memory.modules[].socket`, with several sockets", verdict(memory.modules[0]?.socket, true)]];
  return [...countsByModel(facts, models), ...(hasChoice ? placement : [])];
}
