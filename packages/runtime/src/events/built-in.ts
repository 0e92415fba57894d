/** Published once every eager component has started. */
export class ContainerStarted {
  readonly kind = 'started';
}

/** Published when `close()` begins, while every component is still whole. Its listeners run in reverse order. */
export class ContainerClosing {
  readonly kind = 'closing';
}
