export { EmbeddingScreen } from "./embedding-screen.tsx";
