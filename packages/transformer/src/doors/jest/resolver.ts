interface Options {
  defaultResolver(request: string, options: Options): string;
}

/** Lets `./clock.js` mean `./clock.ts`, as it does to TypeScript. */
export function sync(request: string, options: Options): string {
  try {
    return options.defaultResolver(request, options);
  } catch (error) {
    if (!/^\..*\.[mc]?jsx?$/.test(request)) throw error;
    return options.defaultResolver(request.replace(/\.jsx?$/, '').replace(/\.([mc])js$/, '.$1ts'), options);
  }
}
