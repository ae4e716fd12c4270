// The screens that the page is laid out for, as settings of a browser context.
const screen = (width, height, more) => ({ viewport: { width, height }, ...more });
const touch = { hasTouch: true, isMobile: true };

export const DESK = screen(1366, 768);
export const OLD_PROJECTOR = screen(1024, 768);
export const FULL_HD = screen(1920, 1080);
export const TABLET = screen(820, 1180, touch);
export const PHONE = screen(390, 844, touch);
export const SHORT_PHONE = screen(390, 700, touch);
export const SIDEWAYS = screen(844, 390, touch);
/** This is the desk's screen at a zoom of 200%. */
export const ZOOMED = screen(683, 384);
