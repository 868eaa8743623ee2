<section aria-label="GraphPane"></section>
