<section aria-label="Sidebar"></section>
