// The pages of use-form.test.js. An action waits until the test calls `answer`.

import { form, initialState } from "emu-decode/form";
import * as emu from "emu-decode/lite";
import { messages as de } from "emu-decode/locales/de";
import { messages as en } from "emu-decode/locales/en";
import { useForm } from "emu-decode/react";
import { StrictMode, useActionState, useState } from "react";
import { createPortal } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";

const item = emu.object({ sku: emu.string, size: emu.match("S", "M", "L") });

const order = emu
  .object({
    name: emu.string.check(emu.minLength(3)),
    age: emu.strToInt.check(emu.min(18)).optional(),
    plan: emu.match("free", "team", "business"),
    tags: emu.list(emu.match("a", "b", "c")).check(emu.nonEmpty()),
    days: emu.list(emu.match("mon", "tue", "wed")),
    gift: emu.checkbox,
    code: emu.string.optional(),
    note: emu.multiline.optional(),
    password: emu.string.optional(),
    confirm: emu.string.optional(),
    photo: emu.file.optional(),
    pay: emu.oneOf(
      emu.object({ by: emu.match("card"), number: emu.string.check(emu.length(4)) }),
      emu.object({ by: emu.match("bank"), iban: emu.string }),
    ),
    items: emu.list(item).check(
      emu.nonEmpty(),
      emu.unique(({ sku }) => sku),
    ),
  })
  .rule(["password", "confirm"], ({ password, confirm }) => password === confirm || "No match.");

const orderForm = form(order, { messages: en });

const STORED = initialState(orderForm, {
  name: "Ada",
  age: 30,
  plan: "team",
  tags: ["a"],
  days: ["tue"],
  gift: true,
  code: "X9",
  note: "Hello",
  pay: { by: "card", number: "1234" },
  items: [
    { sku: "A1", size: "M" },
    { sku: "B2", size: "L" },
  ],
});

/** The values that have reached an action. */
export const received = [];
const waiting = [];
export const pendingCount = () => waiting.length;

/** Ends the oldest action: with "fresh", "saved", or the complaints for `reject`. */
export const answer = (how) => waiting.shift()(how);

const actionOf = (sentForm) => async (_previous, data) => {
  const result = await sentForm.submit(data);
  received.push(result.ok ? { ...result.value, photo: result.value.photo?.name } : "refused");
  const how = await new Promise((resolve) => waiting.push(resolve));
  if (!result.ok || how === "saved") return result.state;
  return how === "fresh" ? structuredClone(STORED) : result.reject(how);
};

const save = actionOf(orderForm);

const Errors = ({ of: field }) => (
  <p id={field.errorId} data-for={field.name}>
    {field.errors.join(" ")}
  </p>
);

const Input = ({ field, type = "text" }) => (
  <div>
    <input {...field.input(type)} />
    <Errors of={field} />
  </div>
);

const Choices = ({ field, type, among }) => (
  <div>
    {among.map((value) => (
      <input key={value} {...field.input(type, value)} />
    ))}
    <Errors of={field} />
  </div>
);

const Select = ({ field, among }) => (
  <div>
    <select {...field.select()}>
      {among.map((value) => (
        <option key={value} {...field.option(value)}>
          {value}
        </option>
      ))}
    </select>
    <Errors of={field} />
  </div>
);

function Fields({ root, disabled }) {
  const [pay, items] = [root.field("pay"), root.field("items")];
  const detail = pay.field(pay.field("by").value === "bank" ? "iban" : "number");
  return (
    <>
      <button {...root.defaultButton()} />
      <Errors of={root} />
      <output>{root.field("code").value}</output>
      <fieldset disabled={disabled}>
        <Input field={root.field("name")} />
        <Input field={root.field("age")} type="number" />
        <Select field={root.field("plan")} among={["", "free", "team", "business"]} />
        <Choices field={root.field("tags")} type="checkbox" among={["a", "b", "c"]} />
        <Select field={root.field("days")} among={["mon", "tue", "wed"]} />
        <Input field={root.field("gift")} type="checkbox" />
        <Input field={root.field("password")} type="password" />
        <Input field={root.field("confirm")} type="password" />
        <Input field={root.field("photo")} type="file" />
        <Choices field={pay.field("by")} type="radio" among={["card", "bank"]} />
        <Input key={detail.name} field={detail} />
        {items.rows().map((row) => (
          <div key={row.name} className="row">
            <Input field={row.field("sku")} />
            <Select field={row.field("size")} among={["", "S", "M", "L"]} />
            <Errors of={row} />
            <button {...row.removeButton()}>Remove</button>
          </div>
        ))}
        <Errors of={items} />
        <button {...items.addButton()}>Add</button>
      </fieldset>
      <textarea {...root.field("note").textarea()} />
      <button type="submit">Save</button>
      <button type="reset">Reset</button>
    </>
  );
}

function Order({ disables, isBlank, copiesState, refusesReset, children }) {
  const [state, action, pending] = useActionState(save, isBlank ? undefined : STORED);
  const { root, formProps } = useForm(orderForm, copiesState ? structuredClone(state) : state);
  const onReset = (event) => refusesReset && event.preventDefault();
  return (
    <form action={action} {...formProps} onReset={onReset} aria-busy={pending}>
      <Fields root={root} disabled={disables && pending} />
      {children}
    </form>
  );
}

/** The state comes in one commit, and React's reset in a later one. */
function OwnState() {
  const [state, setState] = useState(STORED);
  const [pending, setPending] = useState(false);
  const { root, formProps } = useForm(orderForm, state);
  async function action(data) {
    setState(await save(state, data));
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return (
    <form
      action={action}
      {...formProps}
      aria-busy={pending}
      onSubmitCapture={() => setPending(true)}
      onResetCapture={() => setPending(false)}
    >
      <Fields root={root} />
    </form>
  );
}

/** No action, so React resets nothing. */
function Fetching() {
  const [state, setState] = useState(STORED);
  const [pending, setPending] = useState(false);
  const { root, formProps } = useForm(orderForm, state);
  async function onSubmit(event) {
    formProps.onSubmit(event);
    if (event.defaultPrevented) return;
    event.preventDefault();
    setPending(true);
    setState(await save(state, new FormData(event.currentTarget)));
    setPending(false);
  }
  return (
    <form {...formProps} onSubmit={onSubmit} aria-busy={pending}>
      <Fields root={root} />
    </form>
  );
}

function Late() {
  const [isOpen, setOpen] = useState(false);
  const [state, action, pending] = useActionState(save, STORED);
  const { root, formProps } = useForm(orderForm, state);
  return (
    <>
      <button type="button" onClick={() => setOpen(!isOpen)}>
        Toggle
      </button>
      {isOpen && (
        <form action={action} {...formProps} aria-busy={pending}>
          <Fields root={root} />
        </form>
      )}
    </>
  );
}

const post = emu.object({ name: emu.string.checkAsync(async () => true), intent: emu.match("draft", "publish") });

/** It makes its form anew at each render. */
function Post() {
  const [messages, setMessages] = useState(() => en);
  const postForm = form(post, { id: "post", messages });
  const [state, action, pending] = useActionState(actionOf(postForm), undefined);
  const { root, formProps } = useForm(postForm, state);
  return (
    <form action={action} {...formProps} aria-busy={pending}>
      <Input field={root.field("name")} />
      <button type="submit" name="intent" value="publish">
        Publish
      </button>
      <button type="submit" formNoValidate>
        Skip
      </button>
      <button type="button" onClick={() => setMessages(() => de)}>
        Deutsch
      </button>
    </form>
  );
}

const PAGES = {
  order: Order,
  ownState: OwnState,
  fetching: Fetching,
  late: Late,
  post: Post,
  sideBySide: () => (
    <>
      <Order />
      <Post />
    </>
  ),
  // React's events rise from a dialog to the form that opened it.
  portal: () => <Order>{createPortal(<Post />, document.body)}</Order>,
};

const container = document.getElementById("root");
let mounted;

export function mount(name, props, isStrict) {
  const Page = PAGES[name];
  const page = <Page {...props} />;
  mounted = createRoot(container);
  mounted.render(isStrict ? <StrictMode>{page}</StrictMode> : page);
}

export function drawWithoutScript() {
  container.innerHTML = renderToString(<Order />);
}

export function hydrate() {
  mounted = hydrateRoot(container, <Order />);
}

export function unmount() {
  // React would hold the next test's actions back until these have ended.
  while (waiting.length > 0) answer("saved");
  mounted.unmount();
  received.length = 0;
}
