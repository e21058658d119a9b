export const PREFIXES: ReadonlySet<string> = new Set(
  `
  do na ná nad nade ne o ob obe od ode ote po pod pode pood popo pro pře před přede při pří roz roze
  s se sou spolu u v ve vy vz vze z za zá ze zne znovu zů
`
    .trim()
    .split(/\s+/),
);
