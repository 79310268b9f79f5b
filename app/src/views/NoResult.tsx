import { useResults } from "../store/results.ts";

/** Stands in for a view until the design has a first result. */
export function NoResult() {
  const failed = useResults(({ errors }) => errors.length > 0);
  return <p className="placeholder">{failed ? "The result appears here once the error is mended." : "Designing"}</p>;
}
