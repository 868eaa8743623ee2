<section aria-label="WelcomeView"></section>
