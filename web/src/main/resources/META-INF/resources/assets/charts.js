// Draws each element that has data-chart. The figures come from the server; nothing is calculated here.
(() => {
  const colours = ['#0b5563', '#b35900', '#5b3f9e', '#1d70b8', '#a8235a', '#3f6b12', '#505a5f'];
  const dashes = ['solid', [9, 4], [2, 3], [12, 3, 2, 3], [5, 5], [16, 6], [2, 7]];
  const number = new Intl.NumberFormat('en-IE', { maximumFractionDigits: 6 });
  const axis = (name, nameGap) => ({
    type: 'value', name, nameLocation: 'middle', nameGap,
    nameTextStyle: { color: '#0b0c0c', fontSize: 13 },
    axisLabel: { color: '#0b0c0c', hideOverlap: true, formatter: (value) => number.format(value) },
  });

  const lines = (chart) => ({
    tooltip: { trigger: 'axis', renderMode: 'richText', confine: true },
    xAxis: axis(chart.xLabel, 28),
    yAxis: axis(chart.yLabel, 68),
    series: chart.lines.map((line, index) => ({
      type: 'line', name: line.name, data: line.points, symbol: 'none',
      lineStyle: { width: 2.5, type: dashes[index % dashes.length] },
    })),
  });

  for (const element of document.querySelectorAll('[data-chart]')) {
    element.hidden = false;
    const drawing = echarts.init(element, null, { renderer: 'svg' });
    drawing.setOption({
      animation: false,
      color: colours,
      textStyle: { fontFamily: 'system-ui, sans-serif' },
      legend: { top: 0, itemWidth: 34, textStyle: { color: '#0b0c0c' } },
      grid: { left: 88, right: 24, top: 56, bottom: 48 },
      ...lines(JSON.parse(element.dataset.chart)),
    });
    new ResizeObserver(() => drawing.resize()).observe(element);
  }
})();
