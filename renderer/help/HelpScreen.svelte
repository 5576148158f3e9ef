<script lang="ts">
  import { route } from '../shared/navigation.svelte.ts';
  import { HELP_PAGES, renderPage } from './pages.ts';

  let words = $state('');
  const page = $derived(HELP_PAGES.find(({ id }) => id === route.rest[0]) ?? HELP_PAGES[0]);
  const found = $derived(
    HELP_PAGES.filter(({ markdown }) =>
      words
        .toLowerCase()
        .split(/\s+/)
        .every((word) => markdown.toLowerCase().includes(word)),
    ),
  );

  function show(article: HTMLElement): void {
    // These are the project's own pages, bundled when it is built. No user's text reaches this line.
    article.innerHTML = page ? renderPage(page) : '';
    article.parentElement?.scrollTo(0, 0);
    if (route.rest[1]) document.getElementById(route.rest[1])?.scrollIntoView();
  }
</script>

<div class="help">
  <nav aria-label="Help pages">
    <input type="search" aria-label="Search the help" placeholder="Search the help" bind:value={words} />
    {#each found as { id, title } (id)}
      <a href="#/help/{id}" aria-current={id === page?.id ? 'page' : undefined}>{title}</a>
    {:else}
      <p class="muted">No page has all of those words.</p>
    {/each}
  </nav>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="reader" tabindex="0" role="region" aria-label={page?.title}><article {@attach show}></article></div>
</div>

<style>
  .help {
    display: grid;
    grid-template-columns: 250px minmax(0, 1fr);
    height: 100%;
  }
  nav {
    display: flex;
    flex-direction: column;
    gap: 1px;
    padding: 16px 12px;
    overflow: auto;
    border-right: 1px solid var(--line);
  }
  input {
    margin-bottom: 8px;
  }
  a {
    padding: 4px 8px;
    border-radius: var(--radius);
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    background: var(--hover);
  }
  a[aria-current] {
    background: var(--accent-tint);
    color: var(--accent);
    font-weight: 530;
  }
  .reader {
    overflow: auto;
    outline-offset: -2px;
    background: var(--surface);
  }
  article {
    max-width: 900px;
    margin: 0 auto;
    padding: 24px 32px 60px;
    font-size: 14px;
    line-height: 1.6;
    overflow-wrap: break-word;
  }
  article :global {
    h1 {
      font-size: 24px;
    }
    h2 {
      margin-top: 28px;
      font-size: 17px;
    }
    h3 {
      margin-top: 20px;
      font-size: 14px;
    }
    p,
    pre,
    table,
    ul,
    ol {
      margin: 10px 0;
    }
    pre {
      white-space: pre-wrap;
    }
    :not(pre) > code {
      padding: 1px 4px;
      border-radius: 4px;
      background: var(--hover);
    }
    img {
      max-width: 100%;
      border: 1px solid var(--line);
      border-radius: var(--radius);
      background: white;
    }
    table {
      width: 100%;
      border-collapse: collapse;
      font-size: 13px;
    }
    th,
    td {
      padding: 5px 8px;
      border-bottom: 1px solid var(--line);
      text-align: left;
      vertical-align: top;
    }
  }
</style>
