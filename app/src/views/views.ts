import { lazy } from "react";

export const VIEWS = {
  response: { title: "Response", View: lazy(() => import("./response/ResponseView.tsx")) },
  bank: { title: "Bank", View: lazy(() => import("./wavelet/bank/BankView.tsx")) },
  bands: { title: "Bands", View: lazy(() => import("./wavelet/bands/BandsView.tsx")) },
  image: { title: "Image", View: lazy(() => import("./image/ImageView.tsx")) },
  matrix: { title: "Matrix", View: lazy(() => import("./matrix/MatrixView.tsx")) },
  accuracy: { title: "Accuracy", View: lazy(() => import("./function/AccuracyView.tsx")) },
  graph: { title: "Adder graph", View: lazy(() => import("./graph/GraphView.tsx")) },
  structure: { title: "Structure", View: lazy(() => import("./structure/StructureView.tsx")) },
  simulate: { title: "Simulate", View: lazy(() => import("./simulate/SimulateView.tsx")) },
  explore: { title: "Explore", View: lazy(() => import("./explore/ExploreView.tsx")) },
  code: { title: "Code", View: lazy(() => import("./code/CodeView.tsx")) },
};

export type ViewId = keyof typeof VIEWS;
