<script>
// biome-ignore-all lint/correctness/noUnusedVariables: Biome does not read the markup
import { onMount } from "svelte";
import { page } from "$app/state";
import { placeOrder, postOrder } from "./order.remote.ts";

const form = page.url.searchParams.has("posted") ? postOrder : placeOrder;
const { fields } = form;
const rows = Number(page.url.searchParams.get("rows") ?? 2);

let isHydrated = $state(false);
onMount(() => (isHydrated = true));
</script>

<form {...form} enctype="multipart/form-data" data-hydrated={isHydrated}>
  <input id="name" {...fields.name.as("text")} />
  {#each { length: rows }, row}
    <input id="sku{row}" {...fields.items[row].sku.as("text")} />
    <input id="qty{row}" {...fields.items[row].qty.as("number")} />
    {#each fields.items[row].qty.issues() ?? [] as issue}<p id="qty{row}-issue">{issue.message}</p>{/each}
  {/each}
  <input id="gift" {...fields.gift.as("checkbox")} />
  <input id="card" {...fields.extras.as("checkbox", "card")} />
  <input id="ribbon" {...fields.extras.as("checkbox", "ribbon")} />
  <input id="photo" {...fields.photo.as("file")} />
  <input id="scans" {...fields.scans.as("file multiple")} />
  <button>Order</button>
</form>

{#if form.result || fields.allIssues()}
  <output>{JSON.stringify(form.result ?? fields.allIssues())}</output>
{/if}
