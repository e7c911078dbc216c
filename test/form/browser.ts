/** What a browser sends for controls with these attributes, if nobody touches them. */
export function sent(...controls) {
  const data = new FormData();
  for (const { name, type, value, checked, files = [] } of controls.flat(Number.POSITIVE_INFINITY)) {
    if (type === "file") for (const file of files.length > 0 ? files : [new File([], "")]) data.append(name, file);
    else if (type !== "checkbox" && type !== "radio") data.append(name, value ?? "");
    else if (checked) data.append(name, value ?? "on");
  }
  return data;
}

export const namesOf = (fields) => fields.map(({ name }) => name);

/** A state as it is after a trip through the network. */
export const asJson = (state) => JSON.parse(JSON.stringify(state));
