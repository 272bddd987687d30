# Run through `npm run package`, which first gathers the native modules into dist/native.
appId: org.heavytail.Heavytail
directories:
  buildResources: resources
icon: resources/icon.png
publish: null

# Libraries are bundled into out/. Workers start from a real file, and find the native modules in a folder above it.
files:
  - out/{gpu-window,main,preload,renderer,workers}/**
  - out/icon.png
  - '!node_modules'
asarUnpack:
  - out/workers/**
extraResources:
  - { from: dist/native, to: node_modules }
  - { from: LICENSE, to: LICENSE }
  - { from: out/THIRD-PARTY-LICENSES.txt, to: THIRD-PARTY-LICENSES.txt }
electronLanguages: [en, en-US]

# scripts/package.mjs also turns off grantFileProtocolExtraPrivileges, which older runtimes lack.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # Flipping a fuse breaks the signature without which Apple silicon starts nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - { ext: heavytail, name: Heavytail project, mimeType: application/x-heavytail, role: Editor, rank: Owner }
  - { ext: gexf, name: GEXF graph, mimeType: application/gexf+xml, role: Viewer, rank: Alternate }
  - { ext: graphml, name: GraphML graph, mimeType: application/graphml+xml, role: Viewer, rank: Alternate }
  - { ext: mtx, name: Matrix Market file, mimeType: text/x-matrix-market, role: Viewer, rank: Alternate }

# The default AppImage runtime needs FUSE 2, which Ubuntu no longer installs, and always passes --no-sandbox.
toolsets:
  appimage: 1.0.3
linux:
  target: [AppImage, deb]
  category: Science
  maintainer: The Heavytail authors
  mimeTypes: [text/csv, text/tab-separated-values, text/vnd.graphviz]
mac:
  target: dmg
  category: public.app-category.graphics-design
win:
  target: nsis
nsis:
  oneClick: false
  # electron-builder registers file associations only for an install for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
