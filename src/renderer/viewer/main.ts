// The start of an exported web page.
import { createApp } from 'vue';
import '../theme/tokens.css';
import '../theme/base.css';
import '../theme/controls.css';
import '../theme/overlays.css';
import { readPageData } from './read-page-data';
import ViewerPage from './ViewerPage.vue';

readPageData().then(
  (data) => createApp(ViewerPage, { data }).mount('#app'),
  (error: unknown) => {
    console.error(error);
    const message = 'This graph cannot be shown. Either the file is damaged, or this browser is older than 2023.';
    document.querySelector('.waiting')?.replaceChildren(message);
  },
);
