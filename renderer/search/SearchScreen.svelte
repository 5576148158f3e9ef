<script lang="ts"></script>

<div class="page"><h1>Search</h1></div>
