/** The element with this id, which the page's markup is known to hold. */
export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** A new element. Strings among its children stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Calls `draw` now, and again whenever the element's width has changed. */
export function drawToFit(container: HTMLElement, draw: () => void): void {
  let width = container.clientWidth;
  draw();
  addEventListener('resize', () => {
    if (container.clientWidth === width) return;
    width = container.clientWidth;
    draw();
  });
}
