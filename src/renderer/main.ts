import { createPinia } from 'pinia';
import { createApp } from 'vue';
import './theme/styles';
import { useMessages } from './messages/store';
import AppShell from './shell/AppShell.vue';

const app = createApp(AppShell).use(createPinia());

// A failed call carries a message for the user, so whatever no feature catches is shown.
const messages = useMessages();
app.config.errorHandler = messages.fail;
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  messages.fail(event.reason);
});

app.mount('#app');
