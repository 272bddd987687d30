import cyrillic from '@fontsource/inter/files/inter-cyrillic-500-normal.woff2?inline';
import greek from '@fontsource/inter/files/inter-greek-500-normal.woff2?inline';
import latin from '@fontsource/inter/files/inter-latin-500-normal.woff2?inline';
import latinExtended from '@fontsource/inter/files/inter-latin-ext-500-normal.woff2?inline';
import vietnamese from '@fontsource/inter/files/inter-vietnamese-500-normal.woff2?inline';
import { LABEL_WEIGHT } from '../../core/scene/labels/paint-labels';

/** The parts of the screen's font, which comes with the program, and the texts that need each. */
export const SUBSETS = [
  { name: 'latin', url: latin, neededBy: /^/ },
  { name: 'latinExtended', url: latinExtended, neededBy: /[\u0100-\u02ff\u1e00-\u1eff]/ },
  { name: 'vietnamese', url: vietnamese, neededBy: /[\u0102-\u01b0\u1ea0-\u1ef9]/ },
  { name: 'greek', url: greek, neededBy: /\p{Script=Greek}/u },
  { name: 'cyrillic', url: cyrillic, neededBy: /\p{Script=Cyrillic}/u },
];

/** CSS that gives a browser as much of the screen's font as a text needs, or all of it. */
export function fontFacesFor(text?: string): string {
  return SUBSETS.filter(({ neededBy }) => text === undefined || neededBy.test(text))
    .map(({ url }) => `@font-face { font-family: Inter; font-weight: ${LABEL_WEIGHT}; src: url(${url}) }`)
    .reverse()
    .join('\n');
}
