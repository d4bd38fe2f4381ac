import type { Locator, Page } from "playwright-core";

/** The task pane as a user works it, in the add-in's page or in the playground. */
export class Pane {
  readonly root: Locator;

  constructor(readonly page: Page) {
    this.root = page.getByRole("region", { name: "EVI tail analysis" });
  }

  button(name: string | RegExp): Locator {
    return this.root.getByRole("button", { name, exact: true });
  }

  field(label: string): Locator {
    return this.root.getByLabel(label, { exact: true });
  }

  /** The first plot, which is also a slider for k. */
  get plot(): Locator {
    return this.root.getByRole("slider").first();
  }

  async tab(name: string): Promise<void> {
    await this.root.getByRole("tab", { name }).click();
  }

  async type(label: string, text: string | number): Promise<void> {
    await this.field(label).fill(String(text));
    await this.field(label).press("Enter");
  }

  async choose(label: string, value: string): Promise<void> {
    await this.field(label).selectOption(value);
  }

  async sees(text: string | RegExp): Promise<void> {
    await this.root.getByText(text).first().waitFor();
  }

  /** Waits until the pane names this range, and nothing on show is being worked out. */
  async shows(place: string): Promise<void> {
    await this.root.getByTitle(place, { exact: true }).waitFor();
    await this.settled();
  }

  async settled(): Promise<void> {
    await this.page.waitForFunction(() => {
      const pane = document.querySelector<HTMLElement>(".evi-pane");
      const busy = pane?.querySelector(".evi-skeleton, [aria-busy=true], [role=progressbar]");
      return pane && !busy && !pane.innerText.includes("…");
    });
  }

  /** The numbers of the first view, read as US English. */
  async figures(): Promise<Record<"answer" | "gamma" | "alpha" | "second" | "k" | "threshold", number>> {
    await this.settled();
    const texts = await this.root.evaluate((pane) => [
      ...[...pane.querySelectorAll("output, .evi-indices dt + dd")].map((element) => element.textContent),
      ...[...pane.querySelectorAll<HTMLInputElement>(".evi-k-control input")].map((input) => input.value),
    ]);
    const [answer, gamma, alpha, second, k, threshold] = texts.map((text) =>
      Number(text.replace("−", "-").replace(/[^\d.-]/g, "")),
    );
    return { answer, gamma, alpha, second, k, threshold };
  }
}
