// Electron's main process. The window reaches the service through a scheme of its own: no port, preload or IPC.
import { join } from 'node:path';
import { app, BrowserWindow, dialog, Menu, nativeTheme, protocol, session } from 'electron';
import { createHandler } from '../service/handler.ts';
import { shippedPath, userFolders } from '../service/paths.ts';
import { createService } from '../service/service.ts';

const SCHEME = 'rotorsmith';
const HOME = `${SCHEME}://app/`;
const IS_MAC = process.platform === 'darwin';

function secureSession({ defaultSession }: typeof session): void {
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)));
  defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  // The spell checker would fetch its dictionaries from the internet.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  const urls = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'];
  defaultSession.webRequest.onBeforeRequest({ urls }, (_details, answer) => answer({ cancel: true }));
}

function openWindow(): BrowserWindow {
  const window = new BrowserWindow({
    // Electron remembers the bounds under this name.
    name: 'main',
    windowStatePersistence: true,
    width: 1440,
    height: 900,
    minWidth: 1100,
    minHeight: 700,
    useContentSize: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111418' : '#f3f4f6',
    icon: shippedPath('build/icon.png'),
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // Screens differ in the address's fragment only, which raises no such event.
  webContents.on('will-navigate', (event) => {
    event.preventDefault();
    // A link that saves a file can arrive here as a navigation (electron/electron#44375).
    if (event.url.startsWith(`blob:${HOME}`)) webContents.downloadURL(event.url);
  });
  // Without this, a page that holds unsaved edits keeps its window open and says nothing.
  webContents.on('will-prevent-unload', (event) => {
    const message = 'Some edits have not been saved.';
    const buttons = ['Keep working', 'Close and lose them'];
    const choice = dialog.showMessageBoxSync(window, { type: 'warning', message, buttons, defaultId: 0, cancelId: 0 });
    if (choice === 1) event.preventDefault();
  });
  void window.loadURL(HOME);
  return window;
}

function menuFor(window: BrowserWindow): Menu {
  return Menu.buildFromTemplate([
    ...(IS_MAC ? [{ role: 'appMenu' as const }] : []),
    { role: 'fileMenu' },
    { role: 'editMenu' },
    {
      label: 'View',
      submenu: [{ role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'togglefullscreen' }],
    },
    { role: 'windowMenu' },
    {
      role: 'help',
      submenu: [
        { label: 'Manual', click: () => void window.webContents.executeJavaScript("location.hash = '#/help'") },
        { role: 'about' },
      ],
    },
  ]);
}

function run(): void {
  const service = createService();
  secureSession(session);
  protocol.handle(SCHEME, createHandler(service));
  service.warmUp();
  const window = openWindow();
  Menu.setApplicationMenu(menuFor(window));
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  // On macOS too: there is one window, and the worker threads must end before the process does.
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit());
  });
}

// Chromium's caches go in a folder of their own, apart from the user's database.
if (!app.commandLine.hasSwitch('user-data-dir')) app.setPath('userData', join(userFolders.cache, 'window'));
protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
]);
// No top-level await: Electron emits "ready" only after this module has been evaluated.
if (app.requestSingleInstanceLock()) void app.whenReady().then(run);
else app.quit();
