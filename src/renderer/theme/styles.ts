import '@fontsource/inter/400.css';
import '@fontsource/inter/500.css';
import '@fontsource/inter/600.css';
import './tokens.css';
import './base.css';
import './controls.css';
import './overlays.css';
