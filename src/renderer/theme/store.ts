import { useLocalStorage, usePreferredDark } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, watchEffect } from 'vue';
import type { Theme } from '../../core/scene/model/appearance';

export const useTheme = defineStore('theme', () => {
  const choice = useLocalStorage<Theme | 'system'>('theme', 'system');
  const systemIsDark = usePreferredDark();
  const theme = computed<Theme>(() => {
    if (choice.value === 'system') return systemIsDark.value ? 'dark' : 'light';
    return choice.value;
  });
  watchEffect(() => (document.documentElement.dataset.theme = theme.value));

  return { choice, theme };
});
