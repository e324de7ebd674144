// Sorts and searches the limits. Only a screenful is in the document, and cells are set as text, never as markup.
(() => {
  const table = document.getElementById("limits");
  if (!table) return;
  const [STATUS, SHARE, CAPACITY, BOUND, PAGE] = [1, 2, 4, 5, 50];
  const isNumber = (k) => [SHARE, CAPACITY, BOUND].includes(k);
  const rows = JSON.parse(document.getElementById("rows").textContent);
  const [search, found, more] = ["search", "found", "more"].map((id) => document.getElementById(id));
  const natural = new Intl.Collator("en", { numeric: true }).compare;
  let [column, order, shown] = [SHARE, -1, PAGE];

  const titles = ["line", "status", "bound (%)", "direction", "capacity (MW)", "bound (MW)", "from", "to", "reason"];
  const headers = titles.map((title, k) => {
    const header = table.tHead.rows[0].appendChild(document.createElement("th"));
    header.className = isNumber(k) ? "n" : "";
    header.appendChild(document.createElement("button")).textContent = title;
    header.onclick = () => sort(k, k === column ? -order : 1);
    return header;
  });

  function sort(by, direction) {
    [column, order] = [by, direction];
    // A retained limit has no bound, and ranks above all that have one.
    const unknown = (row) => (column === CAPACITY || row[STATUS] === "retained" ? 1e300 : -1e300);
    const size = (row) => row[column] ?? unknown(row);
    rows.sort((a, b) => order * (isNumber(column) ? size(a) - size(b) : natural(a[column], b[column])));
    headers.forEach((header, k) => (header.ariaSort = k !== column ? "none" : order > 0 ? "ascending" : "descending"));
    show(PAGE);
  }

  function show(count) {
    shown = count;
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = rows.filter((row) => words.every((word) => row.join(" ").toLowerCase().includes(word)));
    table.tBodies[0].replaceChildren();
    for (const row of matches.slice(0, shown)) {
      const line = table.tBodies[0].insertRow();
      row.forEach((value, k) => {
        const cell = line.insertCell();
        const figure = isNumber(k) ? value?.toLocaleString("en", { maximumFractionDigits: 2 }) : value;
        cell.textContent = figure ?? (k === CAPACITY ? "inf" : "");
        cell.className = isNumber(k) ? "n" : k === STATUS ? value : "";
      });
    }
    found.textContent = `Showing ${Math.min(shown, matches.length)} of ${matches.length}`;
    more.hidden = matches.length <= shown;
  }

  search.oninput = () => show(PAGE);
  more.onclick = () => show(4 * shown);
  sort(column, order);
})();
