import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import './shared/styles/tokens.css';
import './shared/styles/base.css';
import './shared/styles/controls.css';
import './shared/styles/layout.css';
import App from './shell/App.svelte';

mount(App, { target: document.body });
