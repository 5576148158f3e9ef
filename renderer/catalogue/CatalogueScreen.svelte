<script lang="ts"></script>

<div class="page"><h1>Catalogue</h1></div>
