<section aria-label="SolvePanel"></section>
