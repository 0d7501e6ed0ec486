// Draws each element that has data-chart. The figures come from the server; nothing is calculated here.
(() => {
  const colours = ['#0b5563', '#b35900', '#5b3f9e', '#1d70b8', '#a8235a', '#3f6b12', '#505a5f', '#8a6d00', '#0b0c0c', '#c2185b', '#00796b'];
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
      type: 'line', name: line.name, data: line.points, symbol: line.points.length === 1 ? 'diamond' : 'none', symbolSize: 16,
      areaStyle: line.shaded ? { opacity: 0.16 } : undefined,
      lineStyle: { width: 2.5, type: dashes[index % dashes.length] },
    })),
  });

  const markShapes = ['path://M0 0h3v20h-3z', 'diamond', 'path://M0 0h8v20h-8v-3h5v-14h-5z'];
  const isBracket = (symbol) => symbol === markShapes[2];
  const bars = (chart) => ({
    tooltip: { trigger: 'axis', renderMode: 'richText', confine: true },
    legend: { top: 0, itemWidth: 16, itemHeight: 16, itemGap: 22, textStyle: { color: '#0b0c0c' } },
    grid: { left: 24, right: 28, top: 64, bottom: 32, containLabel: true },
    xAxis: axis(chart.xLabel, 28),
    yAxis: { type: 'category', data: chart.rows, inverse: true, axisLabel: { color: '#0b0c0c', width: 130, lineHeight: 15, overflow: 'break' } },
    series: [
      ...chart.bars.map((bar, index) => ({
        type: 'bar', stack: 'all', name: bar.name, data: bar.values, barMaxWidth: 24,
        itemStyle: chart.bars.length > 2 ? { borderColor: '#fff', borderWidth: 1, decal: index % 2 ? { color: '#fff8', dashArrayX: [1, 0], dashArrayY: [2, 5], rotation: 0.8 * index } : undefined }
          : index ? { color: '#9fcbd3', decal: { color: '#0b5563', dashArrayX: [1, 0], dashArrayY: [2, 5], rotation: 0.8 } } : { color: '#4d919d' },
      })),
      ...chart.marks.map((mark, index) => {
        const symbol = markShapes[mark.name.includes('Maximum') ? 2 : index];
        return {
          type: 'scatter', name: mark.name, data: mark.values, symbol, symbolKeepAspect: true, z: 5,
          // A bracket's upright, and not its middle, stands at the value.
          symbolOffset: [isBracket(symbol) ? -5 : 0, 0],
          symbolSize: symbol === 'diamond' ? 14 : 38, itemStyle: { color: symbol === 'diamond' ? '#b35900' : '#0b0c0c', opacity: 1 },
        };
      }),
    ],
  });

  const draw = (element) => {
    const chart = JSON.parse(element.dataset.chart);
    element.hidden = false;
    if (chart.rows) element.style.height = `${120 + 52 * chart.rows.length}px`;
    const drawing = echarts.init(element, null, { renderer: 'svg' });
    const option = {
      animation: false,
      color: colours,
      textStyle: { fontFamily: 'system-ui, sans-serif' },
      legend: { top: 0, itemWidth: 34, textStyle: { color: '#0b0c0c' } },
      grid: { left: 88, right: 24, top: 56, bottom: 48 },
      ...(chart.rows ? bars(chart) : lines(chart)),
    };
    // A long legend wraps, and the plot must start below it.
    const legendWidth = option.series.reduce((width, series) => width + 56 + 7 * series.name.length, 0);
    const more = Math.max(0, (chart.rows ? 38 : 26) * Math.ceil(1.15 * legendWidth / (element.clientWidth || 600)) + 8 - option.grid.top);
    option.grid.top += more;
    if (more) element.style.height = `${(element.clientHeight || 340) + more}px`;
    drawing.setOption(option);
    const observer = new ResizeObserver(() => {
      if (element.isConnected) return drawing.resize();
      observer.disconnect();
      drawing.dispose();
    });
    observer.observe(element);
  };

  const drawWithin = (root) => root.querySelectorAll('[data-chart]').forEach(draw);
  drawWithin(document);
  document.addEventListener('htmx:afterSettle', (event) => drawWithin(event.detail.target));
})();
