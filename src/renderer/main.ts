import { createPinia } from 'pinia';
import { createApp } from 'vue';
import './theme/styles';
import AppShell from './shell/AppShell.vue';

createApp(AppShell).use(createPinia()).mount('#app');
