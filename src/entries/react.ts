export { useForm } from "../react/use-form.ts";
