// Makes choosing nodes quicker. Without it, the same buttons go to the server.
(() => {
  const picker = document.querySelector('.hr-picker');
  const form = picker.closest('form');
  const boxes = [...picker.querySelectorAll('input')];
  const map = form.querySelector('.hr-map');
  const dots = map ? [...map.querySelectorAll('[data-node]')] : [];
  const boxOf = new Map(boxes.map((box) => [box.dataset.node, box]));

  const show = () => {
    const search = form.elements.search.value.trim().toLowerCase();
    const jurisdiction = form.elements.jurisdiction?.value;
    for (const box of boxes) {
      box.parentElement.hidden = !box.dataset.words.includes(search) || (!!jurisdiction && box.dataset.jurisdiction !== jurisdiction);
    }
    for (const dot of dots) dot.classList.toggle('hr-chosen', boxOf.get(dot.dataset.node).checked);
    document.getElementById('chosen').textContent = boxes.filter((box) => box.checked).length;
  };
  form.addEventListener('input', show);
  form.elements.search.addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());
  show();

  for (const [value, checked] of [['select', true], ['clear', false]]) {
    form.querySelector(`button[value=${value}]`).addEventListener('click', (event) => {
      event.preventDefault();
      boxes.filter((box) => !box.parentElement.hidden).forEach((box) => (box.checked = checked));
      show();
    });
  }

  if (!map) return;
  map.dataset.drag = '';
  document.getElementById('drag-hint').hidden = false;
  const frame = document.createElementNS(map.namespaceURI, 'rect');
  const pointOf = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(map.getScreenCTM().inverse());
  let start = null;
  // A little wider than the drag, so that a click takes the node under it.
  const areaTo = (end) => ({
    x: Math.min(start.x, end.x) - 3, y: Math.min(start.y, end.y) - 3, width: Math.abs(start.x - end.x) + 6, height: Math.abs(start.y - end.y) + 6,
  });
  map.addEventListener('pointerdown', (event) => {
    start = pointOf(event);
    map.setPointerCapture(event.pointerId);
  });
  map.addEventListener('pointermove', (event) => {
    if (!start) return;
    Object.entries(areaTo(pointOf(event))).forEach(([name, value]) => frame.setAttribute(name, value));
    map.append(frame);
  });
  map.addEventListener('pointerup', (event) => {
    if (!start) return;
    const area = areaTo(pointOf(event));
    for (const dot of dots) {
      const { e: x, f: y } = dot.transform.baseVal[0].matrix;
      if (x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height) boxOf.get(dot.dataset.node).checked = !event.shiftKey;
    }
    start = null;
    frame.remove();
    show();
  });
})();
