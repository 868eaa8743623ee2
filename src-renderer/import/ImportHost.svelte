<section aria-label="ImportHost"></section>
