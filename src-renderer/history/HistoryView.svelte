<section aria-label="HistoryView"></section>
