<section aria-label="CompareView"></section>
