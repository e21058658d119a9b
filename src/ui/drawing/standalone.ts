const INHERITED =
  'fill fill-opacity stroke stroke-width stroke-dasharray stroke-linecap opacity font-size font-weight font-style text-anchor'.split(
    ' ',
  );

/** The page's fonts do not travel with the file. Every system has these, or others as wide. */
const SERIF = "'Times New Roman', Times, serif";
const SANS = 'Arial, Helvetica, sans-serif';

/**
 * Takes a drawing that is not in the page. Every style is written out as an attribute, in the light
 * theme, so that it looks the same anywhere.
 */
export function standaloneSvg(svg: SVGSVGElement, size: { width: number; height: number }): string {
  svg.classList.add('paper');
  document.body.append(svg);
  for (const element of svg.querySelectorAll('path, circle, line, text')) {
    const style = getComputedStyle(element);
    for (const name of INHERITED) element.setAttribute(name, style.getPropertyValue(name));
    if (element instanceof SVGTextElement)
      element.setAttribute('font-family', element.classList.contains('form') ? SERIF : SANS);
    // Not every viewer knows paint-order, and would paint a label over with its own halo.
    if (element.classList.contains('haloed')) {
      element.before(element.cloneNode(true));
      element.setAttribute('stroke', 'none');
    }
  }
  svg.remove();
  svg.removeAttribute('style');
  svg.setAttribute('width', String(Math.ceil(size.width)));
  svg.setAttribute('height', String(Math.ceil(size.height)));
  svg.insertAdjacentHTML('afterbegin', '<rect width="100%" height="100%" fill="white"/>');
  return new XMLSerializer().serializeToString(svg);
}
