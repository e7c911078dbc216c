/** @jsxImportSource react */
import { createRoot } from "react-dom/client";
import { OrderForm } from "./order-form.tsx";

createRoot(document.getElementById("app") as HTMLElement).render(<OrderForm />);
