// Finds what would keep someone from reading the step in view. It looks only at what the browser has drawn.

/** Runs in the page, and returns a sentence for each fault. `sizes` has the least `working` size and the `smallest` of all, in pixels. */
export function faultsOfTheStep(sizes) {
  const faults = [];
  const stage = document.querySelector('#stage');
  const isInside = (inner, outer, leeway) =>
    inner.left >= outer.left - leeway && inner.right <= outer.right + leeway && inner.top >= outer.top - leeway && inner.bottom <= outer.bottom + leeway;
  const touches = (first, second, leeway) =>
    first.left + leeway < second.right && second.left + leeway < first.right && first.top + leeway < second.bottom && second.top + leeway < first.bottom;
  const isPainted = element => element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && !element.closest('.unseen');
  const frameOf = element => element.closest('.scroller, .viewport, .place').getBoundingClientRect();
  const boxesOf = (node, start, end) => {
    const range = document.createRange();
    range.setStart(node, start);
    range.setEnd(node, end);
    return [...range.getClientRects()].filter(box => box.width > 1);
  };

  const walker = document.createTreeWalker(stage, NodeFilter.SHOW_TEXT);
  let textsInView = 0;
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const element = node.parentElement;
    const text = node.data.trim();
    if (!text || element.closest('style, title, [role=toolbar], .tools') || !isPainted(element)) continue;
    const isDrawn = element instanceof SVGElement;
    const size = parseFloat(getComputedStyle(element).fontSize) * (isDrawn ? element.getScreenCTM().a : 1);
    const frame = frameOf(element);
    // The box of a text is higher than its ink.
    const leeway = size / 6;
    const boxes = boxesOf(node, 0, node.length).filter(box => touches(box, frame, leeway));
    if (!boxes.length) continue;
    textsInView++;

    const isWorking = element.closest('.formula, td, th');
    const least = isWorking ? sizes.working : sizes.smallest;
    if (size < least - 0.5 && !element.closest('sub, sup, .script')) faults.push(`“${text}” is ${size.toFixed(1)} px`);
    if (isDrawn) continue;
    if (!boxes.every(box => isInside(box, frame, leeway))) faults.push(`“${text}” is cut`);
    for (const word of node.data.matchAll(/\p{L}{2,}/gu)) {
      if (boxesOf(node, word.index, word.index + word[0].length).length > 1) faults.push(`“${word[0]}” is broken`);
    }
  }
  if (!textsInView) faults.push('the stage is empty');

  for (const lit of stage.querySelectorAll('.scroller :is(mark, u, td.lit, tr.lit > th)')) {
    const box = lit.getBoundingClientRect();
    const leeway = parseFloat(getComputedStyle(lit).fontSize) / 3;
    if (!isPainted(lit) || !isInside(box, frameOf(lit), leeway)) faults.push(`the lit “${lit.textContent}” is out of view`);
  }
  for (const viewport of stage.querySelectorAll('.viewport')) {
    const lit = [...viewport.querySelectorAll('.lit text')].filter(isPainted);
    const isInView = label => isInside(label.getBoundingClientRect(), viewport.getBoundingClientRect(), 2);
    if (lit.length && !lit.some(isInView)) faults.push('all that is lit in a drawing is out of view');
  }

  const narration = document.querySelector('#narration');
  const sentence = document.createRange();
  sentence.selectNodeContents(narration);
  if (!isInside(sentence.getBoundingClientRect(), narration.getBoundingClientRect(), 4)) faults.push('the sentence is cut');
  if (!isInside(stage.getBoundingClientRect(), new DOMRect(0, 0, innerWidth, innerHeight), 1) && !stage.querySelector('.editable')) {
    faults.push('the stage leaves the screen');
  }
  return [...new Set(faults)];
}

/** Runs in the page, and returns the chapter in view with the places of the cards. */
export function arrangementOfTheStep() {
  const chapters = [...document.querySelectorAll('.track > div')];
  const cards = [...document.querySelectorAll('#stage > .card')].map(card => card.getBoundingClientRect());
  return {
    chapter: chapters.findIndex(chapter => chapter.classList.contains('now')),
    cards: cards.map(card => [card.x, card.y, card.width, card.height].map(Math.round).join(' ')).join(', '),
  };
}
